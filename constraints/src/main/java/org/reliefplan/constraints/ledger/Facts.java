package org.reliefplan.constraints.ledger;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.reliefplan.constraints.location.FacilityOpening;

/** The books, and which of their variables are openings. */
public final class Facts {
    final Books<?> books;
    final List<Books.Slot> slots;

    /** For the variable of an opening: its slot and its size. */
    final Map<Integer, int[]> openingOf = new HashMap<>();

    private final Map<List<Integer>, Books.Slot> slotAt = new HashMap<>();

    public Facts(Books<?> books) {
        this.books = books;
        slots = books.slots();
        for (int slot = 0; slot < slots.size(); slot++) {
            slotAt.put(List.of(slots.get(slot).site(), slots.get(slot).occasion()), slots.get(slot));
            for (int size = 0; size < slots.get(slot).variables().length; size++) {
                openingOf.put(slots.get(slot).variables()[size], new int[] {slot, size});
            }
        }
    }

    Posting posting(FacilityOpening opening) {
        return new Posting(
                requireNonNull(slotAt.get(List.of(opening.site(), opening.occasion())))
                        .variables()[requireNonNull(opening.getSize())],
                1);
    }

    List<Account.Entry> entries(List<Posting> postings) {
        List<Account.Entry> entries = new ArrayList<>();
        postings.forEach(posting -> books.enter(posting.variable(), posting.value(), entries::add));
        return entries;
    }
}
