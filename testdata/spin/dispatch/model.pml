/* Clients share one queue of requests to a few servers, and each has a channel for replies. */
#define CLIENTS 7
#define SERVERS 2
#define QUEUE 3

chan requests = [QUEUE] of { byte };
chan replies[CLIENTS] = [1] of { byte };

active [CLIENTS] proctype ask() {
	byte got;
	chan reply = replies[_pid];
	xr reply;
	do
	:: requests ! _pid;
	   atomic { reply ? got; assert(got == _pid); got = 0 }
	od
}

active [SERVERS] proctype serve() {
	byte id;
	do
	:: requests ? id;
	   atomic { replies[id] ! id; id = 0 }
	od
}
