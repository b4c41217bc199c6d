/* The twin of lost-update.orc. SIZE is given on the command line. */
byte tally;

inline round() { count = tally; tally = count + 1 }

active [SIZE] proctype clerk() {
  byte count;
  round();
  round()
}
