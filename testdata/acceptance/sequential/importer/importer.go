package importer

import "example.com/acceptance/sequential/settings"

// expect Once: violated ensures
//
//civl:ensures result == 4
func Once() int {
	settings.Retries = 0
	return settings.Attempts()
}
