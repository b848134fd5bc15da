/* A bounded stack behind a mutex and a condition variable. */
#define PRODUCERS 4
#define CONSUMERS 3
#define SIZE 3

bool locked;
byte asleep; /* a bit for each process */
byte items[SIZE];
byte count;

inline lock()      { atomic { !locked -> locked = true } }
inline unlock()    { locked = false }
inline broadcast() { asleep = 0 }
inline wait() {
	asleep = asleep | (1 << _pid);
	unlock();
	(asleep & (1 << _pid)) == 0;
	lock()
}

active [PRODUCERS] proctype produce() {
	do
	:: lock();
	   do
	   :: count == SIZE -> wait()
	   :: else -> break
	   od;
	   atomic { items[count] = _pid + 1; count++ }
	   broadcast();
	   unlock()
	od
}

active [CONSUMERS] proctype consume() {
	do
	:: lock();
	   do
	   :: count == 0 -> wait()
	   :: else -> break
	   od;
	   atomic { count--; assert(items[count] != 0); items[count] = 0 }
	   broadcast();
	   unlock()
	od
}
