package os

import (
	"civl/prim"
	"civl/world"
)

var Args = arguments()

func init() {}

// arguments are none but the program's name.
func arguments() []string {
	prim.RestsOn("the program has no command-line arguments")
	return []string{"program"}
}

func Exit(code int) { world.Exit() }

func LookupEnv(key string) (string, bool) { return world.LookupEnv(key) }

func Getenv(key string) string {
	value, _ := world.LookupEnv(key)
	return value
}

func Getpid() int  { return processID("os.Getpid()") }
func Getppid() int { return processID("os.Getppid()") }

func processID(name string) int {
	id := prim.Approximate[int](name)
	prim.Assume(id > 0)
	return id
}
