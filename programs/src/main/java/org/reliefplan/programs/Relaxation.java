package org.reliefplan.programs;

import java.util.List;
import org.reliefplan.linear.Expression;
import org.reliefplan.linear.Mip;

/** A program with one sum for each level of a model. */
public interface Relaxation {

    Mip mip();

    List<Expression> levels();

    /** Names the variables that stand for decisions. */
    default void name(Names names) {}
}
