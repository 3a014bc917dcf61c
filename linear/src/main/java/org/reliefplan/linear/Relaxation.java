package org.reliefplan.linear;

import java.util.List;

/** A program with one sum for each level of a model. */
public interface Relaxation {

    Mip mip();

    List<Sum> levels();

    /** Names the variables that stand for decisions. */
    default void name(Names names) {}
}
