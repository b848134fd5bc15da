package syscall

import (
	"civl/world"
	"internal/bytealg"
)

func Getenv(key string) (value string, found bool) { return world.LookupEnv(key) }
func Clearenv()                                    { world.ClearEnv() }
func Environ() []string                            { return world.IO[[]string]("os.Environ") }
func Exit(code int)                                { world.Exit() }
func Getpagesize() int                             { return 4096 }

func Setenv(key, value string) error {
	if key == "" || bytealg.IndexByteString(key, '=') >= 0 || bytealg.IndexByteString(key+value, 0) >= 0 {
		return EINVAL
	}
	world.SetEnv(key, value, true)
	return nil
}

func Unsetenv(key string) error {
	world.SetEnv(key, "", false)
	return nil
}
