package org.cifra.data.load;

import org.cifra.input.Faults;
import org.cifra.input.Warnings;

/** What stops a run, what looks like a slip, and what neither may give away. */
record Complaints(Faults faults, Warnings warnings, ArmSecrecy arms) {}
