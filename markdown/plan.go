package markdown

import (
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/text"

	"github.com/netfig/netfig/internal/figure"
	"github.com/netfig/netfig/internal/par"
	"github.com/netfig/netfig/spec"
)

// inventory is the files of a site that a build starts from.
type inventory struct {
	sources []string
	ledgers []string // the folders that have one, or a journal
	locks   []string // the folders below the top that have a lock file
	errs    []error
}

func survey(root *os.Root) (found inventory) {
	_ = fs.WalkDir(root.FS(), ".", func(name string, d fs.DirEntry, err error) error { // errors are kept, not returned
		switch base := path.Base(name); {
		case err != nil:
			found.errs = append(found.errs, err)
		case d.IsDir():
			if name != "." && (base[0] == '.' || base == "node_modules") {
				return fs.SkipDir
			}
		case base == lockName && name != lockName && d.Type().IsRegular():
			found.locks = append(found.locks, path.Dir(name))
		case base == ledgerName || base == journalName:
			found.ledgers = append(found.ledgers, path.Dir(name))
		case base[0] != '.' && (isPage(name) || specStem(name) != ""):
			found.sources = append(found.sources, name)
		}
		return nil
	})
	return found
}

func isPage(name string) bool {
	ext := strings.ToLower(path.Ext(name))
	return ext == ".md" || ext == ".markdown"
}

// specStem names the file that a spec is drawn to up to its extension, dot included,
// or is "" if the name is no spec's.
func specStem(name string) string {
	for _, ext := range []string{".netfig.yaml", ".netfig.yml", ".netfig.json"} {
		if stem, ok := strings.CutSuffix(name, ext); ok {
			return stem + "."
		}
	}
	return ""
}

// specJob draws a spec file in the format that it states, or else in the site's.
func (b *builder) specJob(name string, text []byte) *job {
	stated, err := spec.ReadOutput(text, spec.Options{Limits: spec.Limits{Bytes: b.Limits.withDefaults().Bytes}})
	target := b.Output
	target.Format = cmp.Or(stated.Format, target.Format, figure.SVG)
	return &job{
		block:  block{source: source{file: name, line: 1, text: text, target: target}},
		output: specStem(name) + target.Format, unreadable: err != nil, // which drawing will report
	}
}

// keepFile makes the output of a spec whose format cannot be read the file that it had, if any.
func (j *job) keepFile(l *ledger) {
	for _, format := range figure.Formats() {
		if name := specStem(j.file) + format; l.sums[path.Base(name)] != "" && l.sums[path.Base(j.output)] == "" {
			j.output = name
		}
	}
}

// blockJobs draws a block as the SVG that its page shows, and as any PNG or PDF that its fence names.
func (b *builder) blockJobs(found block) []*job {
	jobs, named := []*job{{block: found, output: blockOutput(found)}}, found.attrs["file"]
	if found.inPage && named != "" && found.err == nil {
		found.inPage, found.ignored, found.target = false, nil, b.Output
		found.target.Format = figure.FormatOf(named)
		jobs = append(jobs, &job{block: found, output: blockOutput(found), beside: jobs[0]})
	}
	return jobs
}

func blockOutput(b block) string {
	if !b.inPage {
		return path.Join(path.Dir(b.file), b.attrs["file"])
	}
	sum := sha256.Sum256(bytes.Trim(bytes.ReplaceAll(b.text, []byte("\r"), nil), " \t\n"))
	return fmt.Sprintf("%s.netfig-%x.svg", strings.TrimSuffix(b.file, path.Ext(b.file)), sum[:6])
}

// plan reads the sources, and the ledger of each folder that has figures or had them.
func (b *builder) plan(ctx context.Context, found inventory) (jobs []*job, ledgers map[string]*ledger, errs []error) {
	ledgers, errs = map[string]*ledger{}, found.errs
	ledgerOf := func(dir string) *ledger {
		if ledgers[dir] == nil {
			if ledgers[dir] = b.load(dir); ledgers[dir].err != nil {
				errs = append(errs, ledgers[dir].err)
			}
		}
		return ledgers[dir]
	}
	for _, dir := range found.ledgers {
		ledgerOf(dir)
	}
	read, failures := make([][]*job, len(found.sources)), make([]error, len(found.sources))
	_ = par.Do(ctx, len(read), func(i int) error { // the caller sees the end of ctx too
		read[i], failures[i] = b.jobsOf(found.sources[i])
		return nil
	})
	first := map[string]*job{}
	for i, name := range found.sources {
		if failures[i] != nil {
			errs, ledgerOf(path.Dir(name)).unsure = append(errs, failures[i]), true
		}
		for _, j := range read[i] {
			if j.block.err != nil { // its fence may have named a file
				ledgerOf(path.Dir(name)).unsure = true
			}
			if j.unreadable {
				j.keepFile(ledgerOf(path.Dir(name)))
			}
			switch rival := first[j.output]; {
			case ledgerOf(path.Dir(name)).err != nil:
				continue
			case rival == nil:
				first[j.output] = j
			case !j.inPage || !rival.inPage:
				j.err = fmt.Errorf("%s: %s is drawn to %s too; rename one", j.place(), rival.place(), j.output)
			case j.block.err == nil: // a repeated block
				continue
			}
			jobs = append(jobs, j)
		}
	}
	return jobs, ledgers, errs
}

// place is a job's file, with the line if that is a page.
func (j *job) place() string {
	if isPage(j.file) {
		return fmt.Sprintf("%s:%d", j.file, j.line)
	}
	return j.file
}

func (b *builder) jobsOf(name string) (jobs []*job, err error) {
	if b.Limits.NoHidden { // a source may be a link
		if err := refuseHidden(b.Dir, name); err != nil {
			return nil, err
		}
	}
	if !isPage(name) {
		text, err := readPlain(b.root, name, b.Limits.withDefaults().Bytes) // more than may be drawn
		if err != nil {
			return nil, err
		}
		return []*job{b.specJob(name, text)}, nil
	}
	page, err := readPlain(b.root, name, math.MaxInt64)
	if err != nil {
		return nil, err
	}
	if page, err = decodePage(page); err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	if !b.drawn.mayBeIn(page) {
		return nil, nil
	}
	// These two extensions, which Hugo has on, indent blocks that would else be code.
	parser := goldmark.New(goldmark.WithExtensions(extension.Footnote, extension.DefinitionList)).Parser()
	for _, found := range findBlocks(parser.Parse(text.NewReader(page)), page, name, b.drawn) {
		found.fence = nil // and with it the page's tree
		jobs = append(jobs, b.blockJobs(found)...)
	}
	return jobs, nil
}
