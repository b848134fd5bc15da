// flags: -targets=tests
package background

import "testing"

var jobs = make(chan func())

func init() {
	go func() {
		for job := range jobs {
			job()
		}
	}()
}

// expect TestWorkerOutlivesTest: proved
// The worker was there before the test.
func TestWorkerOutlivesTest(t *testing.T) { jobs <- func() {} }

// expect TestRaceWithWorker: violated race
func TestRaceWithWorker(t *testing.T) {
	n := 0
	jobs <- func() { n++ }
	n++
}
