package org.reliefplan.planner.process;

import java.util.regex.Pattern;
import org.reliefplan.domain.table.Text;

/** Picks the cause of a crash out of what a Java process printed. */
public final class Complaint {
    private static final Pattern REMARK = Pattern.compile("(WARNING|NOTE|SLF4J\\S*):.*|Picked up .*|.* VM warning: .*");

    private Complaint() {}

    /** False for the remarks that Java makes when all is well, and for the frames that it draws around others. */
    private static boolean mayBe(String line) {
        return line.chars().anyMatch(Character::isLetter)
                && !REMARK.matcher(line.strip()).matches();
    }

    /** Empty if there is none. */
    public static String in(String output) {
        return Text.printable(output.lines()
                .filter(Complaint::mayBe)
                .findFirst()
                .orElse("")
                .strip()
                .replaceAll("^Exception in thread \\S+ ", ""));
    }
}
