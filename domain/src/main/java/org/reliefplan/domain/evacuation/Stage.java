package org.reliefplan.domain.evacuation;

/** The three kinds of leg. */
public enum Stage {
    GATHER(Role.AREA, Role.MEETING, "area to meeting point"),
    TRANSFER(Role.MEETING, Role.SHELTER, "meeting point to shelter"),
    SUPPLY(Role.DEPOT, Role.SHELTER, "depot to shelter");

    private final Role from;
    private final Role to;
    private final String words;

    Stage(Role from, Role to, String words) {
        this.from = from;
        this.to = to;
        this.words = words;
    }

    public Role from() {
        return from;
    }

    public Role to() {
        return to;
    }

    public String words() {
        return words;
    }
}
