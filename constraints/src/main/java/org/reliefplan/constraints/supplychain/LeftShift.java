package org.reliefplan.constraints.supplychain;

/** Lets every hop go as early as its vehicle, its goods and the limits allow, so that a gain spreads down the chain. */
final class LeftShift {
    private final TimeSpaceNetwork network;
    private final ChainFacts facts;

    LeftShift(TimeSpaceNetwork network) {
        this.network = network;
        this.facts = network.facts;
    }

    void run() {
        while (!network.loosened.isEmpty()) {
            int site = network.loosened.pop();
            for (int point = 1; site < facts.sites && point <= facts.last; point++) {
                advance(network.leaves[site][point]);
                advance(network.arrives[site][point]);
            }
        }
    }

    private void advance(Ints slots) {
        for (int i = slots.size() - 1; i >= 0; i--) {
            advance(slots.get(i));
        }
    }

    private void advance(int slot) {
        Hop hop = network.hops.get(slot);
        Road road = hop.road();
        int[] idle = network.idle[road.type()][road.from()];
        if (hop.depart() == 0 || idle[hop.depart() - 1] <= 0 || road.periods() == 0) {
            return;
        }
        int ready = ready(slot, road);
        int first = hop.depart();
        while (first > ready && idle[first - 1] > 0) {
            first--;
        }
        for (int depart = road.nextStart(first); depart < hop.depart(); depart += road.step()) {
            if (fits(slot, hop, depart)) {
                network.stand(road.type(), road.from(), depart, hop.depart(), -1);
                network.stand(road.type(), road.to(), depart + road.periods(), hop.arrive(), 1);
                network.setHop(slot, new Hop(road, depart));
                return;
            }
        }
    }

    private int ready(int slot, Road road) {
        int ready = 0;
        Ints riders = network.riders(slot);
        for (int i = 0; i < riders.size(); i++) {
            Parcel parcel = network.parcels.get(riders.get(i));
            int at = 0;
            while (parcel.hops()[at] != slot) {
                at++;
            }
            if (at == 0) {
                ready = Math.max(ready, facts.stocks[parcel.stock()].point());
            } else {
                Hop before = network.hops.get(parcel.hops()[at - 1]);
                ready = Math.max(ready, before.arrive() + (before.road().type() == road.type() ? 0 : facts.transfer));
            }
        }
        return ready;
    }

    private boolean fits(int slot, Hop hop, int depart) {
        Road road = hop.road();
        int type = road.type();
        int arrive = depart + road.periods();
        double load = network.riders(slot).size() == 0 ? 0 : network.load(slot) - facts.dust;
        int loading = facts.handling[type][road.from()].block();
        int unloading = facts.handling[type][road.to()].block();
        return (load == 0
                        || ((depart / loading == hop.depart() / loading
                                        || network.loadingRoom(type, road.from(), depart) >= load)
                                && (arrive / unloading == hop.arrive() / unloading
                                        || network.unloadingRoom(type, road.to(), arrive) >= load)
                                && network.storageRoom(road.to(), arrive, hop.arrive()) >= load))
                && network.admits(road, depart)
                && network.hasParking(type, road.to(), arrive, hop.arrive() - 1);
    }
}
