// Package project has the tests that span the module: what may import what, the
// commands in the manual, and hostile input to every exported function.
package project
