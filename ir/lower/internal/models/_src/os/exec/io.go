package exec

import "civl/world"

func LookPath(file string) (string, error) { return world.IO[string]("os/exec.LookPath"), nil }
func (c *Cmd) Start() error                { return world.IO[error]("os/exec.Cmd.Start") }
