// Package fetch has a goroutine leak, and its repair: two ways to take the first reply.
package fetch

// First leaks the slower goroutine, which nobody is left to receive from.
//
//civl:check
func First() string {
	replies := make(chan string)
	go func() { replies <- "primary" }()
	go func() { replies <- "replica" }()
	return <-replies
}

// BufferedFirst has room for both replies.
//
//civl:check
func BufferedFirst() string {
	replies := make(chan string, 2)
	go func() { replies <- "primary" }()
	go func() { replies <- "replica" }()
	return <-replies
}
