module example.com/concrete

go 1.26
