package org.reliefplan.domain.model;

import java.util.List;

/** Lists models. It is found as a service, so that no shared code depends on a model. */
public interface ModelRegister {
    List<Model> models();
}
