package net

import (
	"civl/world"
	"context"
	"time"
)

func Dial(network, address string) (Conn, error) { return world.IO[Conn]("net.Dial"), nil }

func DialTimeout(network, address string, timeout time.Duration) (Conn, error) {
	return world.IO[Conn]("net.DialTimeout"), nil
}

func (d *Dialer) DialContext(ctx context.Context, network, address string) (Conn, error) {
	return world.IO[Conn]("net.Dialer.DialContext"), nil
}

func Listen(network, address string) (Listener, error) { return world.IO[Listener]("net.Listen"), nil }

func ListenPacket(network, address string) (PacketConn, error) {
	return world.IO[PacketConn]("net.ListenPacket"), nil
}

func LookupHost(host string) (addrs []string, err error) {
	return world.IO[[]string]("net.LookupHost"), nil
}
func LookupIP(host string) ([]IP, error) { return world.IO[[]IP]("net.LookupIP"), nil }
func Interfaces() ([]Interface, error)   { return world.IO[[]Interface]("net.Interfaces"), nil }
