package markdown

import (
	"context"
	"fmt"
	"html"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/netfig/netfig/internal/par"
	"github.com/netfig/netfig/plot"
)

// Site is a folder whose figures are drawn to files beside their sources:
//
//	NAME.netfig.yaml, .yml or .json   NAME.svg, or .png or .pdf by its key output
//	a block in PAGE.md or .markdown   PAGE.netfig-HASH.svg
//	a block with {file="NAME.svg"}    NAME.svg
//	a block with {file="NAME.png"}    NAME.png and PAGE.netfig-HASH.svg; likewise for .pdf
//
// HASH is the first 12 hexadecimal digits of the SHA-256 of the block's text,
// less carriage returns and the blanks around it, so that a generator's template
// can find the file. Hidden folders and node_modules are passed over.
//
// In each folder the file .netfig-outputs lists what was written there. No file
// is replaced or removed unless it is listed, and is still as it was written.
// Builds of the same files take turns, and one that is killed is made good by the next.
type Site struct {
	Dir    string // also the root below which specs may read
	Limits Limits
	// Fences lists other languages whose blocks are drawn, as [Extension.Fences] does.
	// A block that is left as it is has no file, and does not count as a figure.
	Fences string
	// Theme names the theme of the figures that state none, as [Extension.Theme] does.
	Theme string
	// Output is the format of spec files and the resolution of PNGs, where a spec states
	// none. PNG and PDF need the imports that [plot.Output] names.
	Output plot.Output
}

// Report is what a build did, or what a check found to do. Its paths are below
// the site's folder, with slashes, and its order is fixed.
type Report struct {
	Figures          int // bad ones too
	Written, Removed []string
	Warnings         []Warning
	// Errors has one for each figure that failed, which keeps any file that it had,
	// and for each file that could not be read or written. Each starts with a path.
	Errors []error
}

// Build draws all figures in parallel, writes those that differ from their files,
// and removes the files of figures that are gone. A bad figure is in the report;
// the error is for a bad option, a folder that cannot be opened, or the end of ctx.
func (s Site) Build(ctx context.Context) (Report, error) { return s.once(ctx, false) }

// Check reports what Build would, and changes nothing.
func (s Site) Check(ctx context.Context) (Report, error) { return s.once(ctx, true) }

func (s Site) once(ctx context.Context, dry bool) (Report, error) {
	drawn, err := parseOptions(s.Fences, s.Theme)
	if err != nil {
		return Report{}, err
	}
	root, err := os.OpenRoot(s.Dir)
	if err != nil {
		return Report{}, err
	}
	defer root.Close()
	return (&builder{Site: s, drawn: drawn, root: root, dry: dry}).build(ctx)
}

type builder struct {
	Site
	drawn fences
	root  *os.Root
	dry   bool
	last  map[string]*job // by output, from the build before; only while watching
}

// job is one figure of a site, and what became of it.
type job struct {
	block
	output     string
	unreadable bool // it is a spec file whose format cannot be told
	beside     *job // that draws the same block for its page

	sum      string // of the output as it now is; "" if the job has failed or not run
	written  bool
	undrawn  bool // the block is left for the site's own script
	warnings []Warning
	err      error
	seen     stamps // the files that the outcome rests on, other than the source
}

func (b *builder) build(ctx context.Context) (Report, error) {
	found, done, err := b.takeTurn(ctx)
	if err != nil {
		return Report{}, err
	}
	defer done()
	jobs, ledgers, errs := b.plan(ctx, found)
	stopped := par.Do(ctx, len(jobs), func(i int) error {
		b.run(ctx, jobs[i], ledgers[path.Dir(jobs[i].output)])
		return nil
	})
	report, wanted := Report{Figures: len(jobs), Errors: errs}, make(map[string]*job, len(jobs))
	for _, j := range jobs {
		j.dropRepeats()
		report.Warnings = append(report.Warnings, j.warnings...)
		if j.undrawn {
			report.Figures--
			continue
		}
		if _, taken := wanted[j.output]; !taken {
			wanted[j.output] = j
		}
		if j.sum != "" {
			ledgers[path.Dir(j.output)].sums[path.Base(j.output)] = j.sum
		}
		if j.written {
			report.Written = append(report.Written, j.output)
		}
		repeated := j.beside != nil && fmt.Sprint(j.err) == fmt.Sprint(j.beside.err)
		if j.err != nil && stopped == nil && !repeated {
			report.Errors = append(report.Errors, j.err)
		}
	}
	// Even a build that is cut short must list what it wrote.
	for _, dir := range slices.Sorted(maps.Keys(ledgers)) {
		if stopped == nil {
			b.sweep(ledgers[dir], wanted, &report)
		}
		if err := b.save(ledgers[dir]); err != nil {
			report.Errors = append(report.Errors, err)
		}
	}
	for i, err := range report.Errors {
		report.Errors[i] = b.fileFirst(err)
	}
	b.last = wanted
	return report, stopped
}

// dropRepeats leaves out the warnings that the same block's SVG has had.
func (j *job) dropRepeats() {
	if j.beside != nil {
		j.warnings = slices.DeleteFunc(j.warnings, func(w Warning) bool { return slices.Contains(j.beside.warnings, w) })
	}
}

// fileFirst words an error of the system like the others, which start with their file.
func (b *builder) fileFirst(err error) error {
	fault, ok := err.(*fs.PathError) //nolint:errorlint // one that is wrapped has a file before it
	if !ok {
		return err
	}
	name := strings.TrimPrefix(fault.Path, filepath.Clean(b.Dir)+string(filepath.Separator))
	return fmt.Errorf("%s: %s: %w", filepath.ToSlash(name), fault.Op, fault.Err)
}

// run draws a figure and brings its file up to date.
func (b *builder) run(ctx context.Context, j *job, l *ledger) {
	if j.err != nil {
		return
	}
	if old := b.last[j.output]; old != nil && old.sum != "" && j.block.err == nil && old.sameText(j.source) && old.seen.hold(b.root) {
		j.sum, j.seen = old.sum, old.seen
		return
	}
	j.seen, j.theme = stamps{}, b.Theme
	d, err := j.draw(ctx, &rootFS{dir: b.Dir, noHidden: b.Limits.NoHidden, seen: j.seen}, b.Limits)
	if warning, left := j.leftAsItIs(err); left {
		j.warnings, j.undrawn = []Warning{warning}, true
		return
	}
	j.warnings, j.err = d.warnings, err
	if err == nil {
		content := withCaption(d)
		if j.written, j.err = b.put(l, j.output, content); j.err == nil {
			j.sum = checksum(content)
		}
	}
	j.seen[j.output] = stampOf(b.root, j.output)
}

// withCaption is a figure's file. A caption that the page is to set follows the
// SVG in a comment, escaped as HTML, since a template cannot read it from the spec.
func withCaption(d drawing) []byte {
	if d.caption == "" {
		return d.file
	}
	printable := strings.Map(func(c rune) rune { return max(c, ' ') }, d.caption)
	return append(d.file, "<!--caption "+strings.ReplaceAll(html.EscapeString(printable), "-", "&#45;")+"-->\n"...)
}
