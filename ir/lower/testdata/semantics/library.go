package main

import (
	"crypto"
	_ "crypto/md5"
	"image"
	_ "image/gif"
	"reflect"
	"strings"
)

func registries() {
	expect(crypto.MD5.Available() && !crypto.SHA1.Available())
	_, format, _ := image.DecodeConfig(strings.NewReader("GIF89a"))
	expect(format == "gif")
}

func reflectValues() {
	p, q := new(int), new(int)
	expect(reflect.ValueOf(p) == reflect.ValueOf(p) && reflect.ValueOf(p) != reflect.ValueOf(q))
	expect(reflect.ValueOf(runes) == reflect.ValueOf(runes) && reflect.ValueOf(runes) != reflect.ValueOf(zeroSize))
}
