package http

import "civl/world"

func (t *Transport) RoundTrip(req *Request) (*Response, error) {
	return world.IO[*Response]("net/http.Transport.RoundTrip"), nil
}

// do runs for real only in a test, which may have given the client a transport of its own.
//
//model:real exchange
func (c *Client) do(req *Request) (retres *Response, reterr error) {
	if world.Testing() {
		return c.exchange(req)
	}
	return world.IO[*Response]("net/http.Client.Do"), nil
}

func (s *Server) ListenAndServe() error { return world.IO[error]("net/http.Server.ListenAndServe") }
