/* The twin of philosophers.orc. SIZE is given on the command line. */
bool taken[SIZE];

inline take(i) { atomic { !taken[i] -> taken[i] = true } }

active [SIZE] proctype philosopher() {
  byte low = (_pid == SIZE - 1 -> 0 : _pid);
  byte high = (_pid == SIZE - 1 -> _pid : _pid + 1);
  do
  :: take(low); take(high); taken[low] = false; taken[high] = false
  od
}
