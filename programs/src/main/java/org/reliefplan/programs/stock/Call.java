package org.reliefplan.programs.stock;

import java.util.stream.DoubleStream;
import org.reliefplan.domain.stock.Scenario;

/** What one scenario needs of an item that has a limit on its average km. {@code km} is by need and warehouse. */
record Call(Scenario scenario, int item, double limit, double[] amounts, double[][] km, double[] usable) {
    double demand() {
        return DoubleStream.of(amounts).sum();
    }
}
