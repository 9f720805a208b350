//go:build ignore

// Type-checks the files listed on standard input, as this platform would build them.
// Third-party packages are not fetched, so a value that comes from one has no type.
package main

import (
	"encoding/json"
	"go/ast"
	"go/build"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"path"
	"regexp"
	"strconv"
	"strings"
)

type unit struct{ folder, name string }

type checker struct {
	positions *token.FileSet
	standard  types.Importer
	sources   map[unit][]*ast.File
	imported  map[string]unit
	checked   map[unit]*types.Package

	Files   []string    `json:"files"`
	Edges   [][2]string `json:"edges"`
	Symbols [][2]string `json:"symbols"`
	// Where a name is declared and where it is used, each as path:line, and the name.
	Uses [][3]string `json:"uses"`
}

var moduleLine = regexp.MustCompile(`(?m)^module\s+"?([^\s"]+)`)

func importPath(folder string) string {
	if text, err := os.ReadFile(path.Join(folder, "go.mod")); err == nil && moduleLine.Match(text) {
		return string(moduleLine.FindSubmatch(text)[1])
	}
	if folder == "." {
		return ""
	}
	return importPath(path.Dir(folder)) + "/" + path.Base(folder)
}

func (c *checker) read(file string) {
	folder := path.Dir(file)
	if built, _ := build.Default.MatchFile(folder, path.Base(file)); !built {
		return
	}
	tree, err := parser.ParseFile(c.positions, file, nil, 0)
	if err != nil {
		return
	}
	own := unit{folder, tree.Name.Name}
	c.sources[own] = append(c.sources[own], tree)
	c.Files = append(c.Files, file)
	if !strings.HasSuffix(file, "_test.go") {
		c.imported[importPath(folder)] = own
	}
}

func (c *checker) Import(name string) (*types.Package, error) {
	own, found := c.imported[name]
	if !found {
		return c.standard.Import(name)
	}
	if checked := c.check(own); checked != nil {
		return checked, nil
	}
	return nil, os.ErrNotExist
}

func (c *checker) fileAt(position token.Pos) string {
	return c.positions.PositionFor(position, false).Filename
}

func (c *checker) lineAt(position token.Pos) string {
	return c.fileAt(position) + ":" + strconv.Itoa(c.positions.PositionFor(position, false).Line)
}

func (c *checker) check(own unit) *types.Package {
	if known, started := c.checked[own]; started {
		return known
	}
	c.checked[own] = nil
	info := types.Info{Uses: map[*ast.Ident]types.Object{}}
	config := types.Config{Importer: c, FakeImportC: true, Error: func(error) {}}
	checked, _ := config.Check(own.folder+"#"+own.name, c.positions, c.sources[own], &info)
	c.checked[own] = checked
	for use, object := range info.Uses {
		if object.Pkg() != nil && strings.Contains(object.Pkg().Path(), "#") {
			c.Edges = append(c.Edges, [2]string{c.fileAt(use.Pos()), c.fileAt(object.Pos())})
			c.Uses = append(c.Uses, [3]string{c.lineAt(object.Pos()), c.lineAt(use.Pos()), use.Name})
		}
	}
	for _, name := range checked.Scope().Names() {
		if object := checked.Scope().Lookup(name); object.Exported() {
			c.Symbols = append(c.Symbols, [2]string{c.fileAt(object.Pos()), name})
		}
	}
	return checked
}

func main() {
	var files []string
	if err := json.NewDecoder(os.Stdin).Decode(&files); err != nil {
		panic(err)
	}
	if err := os.Chdir(os.Args[1]); err != nil {
		panic(err)
	}
	c := checker{
		positions: token.NewFileSet(),
		standard:  importer.Default(),
		sources:   map[unit][]*ast.File{},
		imported:  map[string]unit{},
		checked:   map[unit]*types.Package{},
		Files:     []string{},
		Edges:     [][2]string{},
		Symbols:   [][2]string{},
	}
	for _, file := range files {
		c.read(file)
	}
	for own := range c.sources {
		c.check(own)
	}
	json.NewEncoder(os.Stdout).Encode(c)
}
