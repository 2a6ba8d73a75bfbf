package project

import (
	"go/ast"
	"path"
	"reflect"
	"runtime"
	"strings"
	"testing"
)

// A surface is one area of the exported API.
type surface struct {
	functions, typesWithMethods []any
	// good has working inputs, so that one spoilt number gets past the checks on the others.
	good []any
	// notStored names the exported structs that are no data, besides the errors.
	notStored []string
}

var surfaces = []surface{
	tablesAPI, sheetsAPI, codesAPI, listsAPI, filesAPI,
	camsAPI, profilesAPI, tracksAPI, racksAPI, indexersAPI, dutiesAPI,
}

// exported returns every function and method of the library, by names such as cam.Move.At.
func exported() map[string]reflect.Value {
	api := map[string]reflect.Value{}
	for _, s := range surfaces {
		for _, f := range s.functions {
			v := reflect.ValueOf(f)
			api[path.Base(runtime.FuncForPC(v.Pointer()).Name())] = v
		}
		for _, pointer := range s.typesWithMethods {
			for m := range reflect.TypeOf(pointer).Methods() {
				api[m.Type.In(0).Elem().String()+"."+m.Name] = m.Func
			}
		}
	}
	return api
}

func TestTheSurfacesAreWhole(t *testing.T) {
	api := exported()
	for _, file := range sourceFiles(t) {
		for _, decl := range file.Decls {
			f, ok := decl.(*ast.FuncDecl)
			if !ok || !file.hasSurface() || !f.Name.IsExported() || strings.HasPrefix(f.Name.Name, "Must") {
				continue
			}
			name := f.Name.Name
			if f.Recv != nil {
				receiver := f.Recv.List[0].Type
				if star, ok := receiver.(*ast.StarExpr); ok {
					receiver = star.X
				}
				typeName, ok := receiver.(*ast.Ident)
				if !ok || !typeName.IsExported() {
					continue
				}
				name = typeName.Name + "." + name
			}
			if name = file.Name.Name + "." + name; !api[name].IsValid() {
				t.Errorf("%s gets no hostile input; list it in a surface", name)
			}
		}
	}
}
