package fips140

func RecordApproved()    {}
func RecordNonApproved() {}
