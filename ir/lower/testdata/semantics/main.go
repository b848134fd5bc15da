// This program checks itself. It is run natively, and then each of its scenarios in the engine.
package main

func expect(ok bool) {
	if !ok {
		panic("unexpected")
	}
}

func main() {
	readAfterCalls()
	storeAfterCalls()
	initialValues()
	parallelAssignment()
	loopVariables()
	recoverOnlyDirectly()
	recoverThroughWrappers()
	nestedPanics()
	defersInLoops()
	defersInBranches()
	errorTexts()
	runes()
	complexNumbers()
	unsafeWindows()
	embeddedFile()
	zeroSize()
	registries()
	reflectValues()
	unevaluatedRange()
}
