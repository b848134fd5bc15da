package crc32

func archAvailableIEEE() bool       { return false }
func archAvailableCastagnoli() bool { return false }
