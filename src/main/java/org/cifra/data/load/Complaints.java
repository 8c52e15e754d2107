package org.cifra.data.load;

import org.cifra.input.Faults;

/** What stops a run, and what is allowed but looks like a slip. */
record Complaints(Faults faults, Faults warnings) {}
