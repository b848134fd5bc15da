package internal

import "log"

// The real variable is set by package log's init, which nothing would run.
var DefaultOutput = defaultOutput

func defaultOutput(pc uintptr, data []byte) error { return log.CivlOutput(pc, data) }
