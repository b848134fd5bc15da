// The same system as model.pml: clients share one queue of requests to a few servers.
package main

const clients, servers, queue = 7, 2, 3

func serve(requests chan int, replies *[clients]chan int) {
	for {
		id := <-requests
		replies[id] <- id
	}
}

func ask(id int, requests, reply chan int) {
	for {
		requests <- id
		if <-reply != id {
			panic("somebody else's reply")
		}
	}
}

func main() {
	requests, replies := make(chan int, queue), new([clients]chan int)
	for id := range replies {
		replies[id] = make(chan int, 1)
	}
	for range servers {
		go serve(requests, replies)
	}
	for id := 1; id < clients; id++ {
		go ask(id, requests, replies[id])
	}
	ask(0, requests, replies[0])
}
