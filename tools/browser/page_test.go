package browser

import (
	"bytes"
	"context"
	"encoding/base64"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"

	"github.com/netfig/netfig/geom"
	"github.com/netfig/netfig/graph"
	"github.com/netfig/netfig/plot"
)

// visit opens a page that forbids scripts in a Chromium that the test can steer.
func visit(t *testing.T, body string, flags ...chromedp.ExecAllocatorOption) context.Context {
	t.Helper()
	path := filepath.Join(t.TempDir(), "page.html")
	check(t, os.WriteFile(path, []byte(`<!doctype html><meta http-equiv="Content-Security-Policy" content="script-src 'none'">`+body), 0o666))
	flags = append(append(flags, chromedp.DefaultExecAllocatorOptions[:]...), chromedp.ExecPath("chromium"), chromedp.WindowSize(1200, 900),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true), chromedp.WSURLReadTimeout(2*time.Minute))
	ctx, stop := context.WithTimeout(context.Background(), 5*time.Minute)
	t.Cleanup(stop)
	ctx, stop = chromedp.NewExecAllocator(ctx, flags...) // which leaves out the sandbox only as root
	t.Cleanup(stop)
	ctx, stop = chromedp.NewContext(ctx)
	t.Cleanup(stop)
	check(t, chromedp.Do(ctx, chromedp.Navigate((&url.URL{Scheme: "file", Path: filepath.ToSlash(path)}).String())))
	return ctx
}

func chain(ids ...string) *graph.Graph {
	g := graph.New()
	for i := 1; i < len(ids); i++ {
		g.AddEdge(ids[i-1], ids[i])
	}
	return g
}

// strongMarks lists, for each figure of a page, how many edges and nodes are not faded, and which names show.
const strongMarks = `[...document.querySelectorAll("svg")].map(svg => {
	const strong = layer => [...svg.querySelectorAll(".netfig-" + layer + " .nf-h")].filter(e => {
		const style = getComputedStyle(e);
		return style.opacity == 1 && style.visibility == "visible";
	});
	return strong("edges").length + " edges " + strong("nodes").length + " nodes " + strong("labels").map(e => e.textContent).join("");
}).join("| ")`

func TestHoverAndFocusChangeTheirOwnFigure(t *testing.T) {
	var body string
	for _, g := range []*graph.Graph{chain("a", "b", "c", "d", "e"), chain("p", "q", "r")} {
		figure, err := plot.Graph(g).Add(geom.EdgeLink(), geom.NodePoint()).Hover().HTML(t.Context())
		check(t, err)
		body += string(figure)
	}
	ctx := visit(t, body)
	expect := func(when, want string, action chromedp.Action[chromedp.Void]) {
		t.Helper()
		check(t, chromedp.Do(ctx, action))
		got, err := chromedp.Run(ctx, chromedp.Evaluate[string](strongMarks))
		check(t, err)
		if got != want {
			t.Errorf("%s: the page shows %q, want %q", when, got, want)
		}
	}
	const atRest = "4 edges 5 nodes | 2 edges 3 nodes "
	const centre = `(r => [r.x + r.width/2, r.y + r.height/2])(document.querySelector("[aria-label=d]").getBoundingClientRect())`
	at, err := chromedp.Run(ctx, chromedp.Evaluate[[2]float64](centre))
	check(t, err)
	expect("pointing at d", "2 edges 3 nodes d| 2 edges 3 nodes ", chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, at[0], at[1]))
	expect("pointing at nothing", atRest, chromedp.MouseEvent(input.DispatchMouseEventTypeMouseMoved, 1, 1))
	expect("after one tab", "1 edges 2 nodes a| 2 edges 3 nodes ", chromedp.KeyEvent("\t"))
	expect("after six", "4 edges 5 nodes | 1 edges 2 nodes p", chromedp.KeyEvent("\t\t\t\t\t"))
}

func TestAnAnimationPlaysInAnImageUnlessMotionIsUnwanted(t *testing.T) {
	g, err := graph.Stack([]*graph.Graph{chain("a", "b", "c", "d"), chain("a", "b", "c", "d", "a", "e")})
	check(t, err)
	var svg bytes.Buffer
	check(t, plot.Graph(g).Layout("dynamic").Animate(0.7).Render(t.Context(), &svg))
	body := fmt.Sprintf(`<img src="data:image/svg+xml;base64,%s">`, base64.StdEncoding.EncodeToString(svg.Bytes()))
	// pictures counts the different screenshots, up to enough of them.
	pictures := func(ctx context.Context, shots, enough int) int {
		seen := map[string]bool{}
		for i := 0; i < shots && len(seen) < enough; i++ {
			time.Sleep(110 * time.Millisecond)
			shot, err := chromedp.Run(ctx, chromedp.CaptureScreenshot())
			check(t, err)
			seen[string(shot)] = true
		}
		return len(seen)
	}
	if got := pictures(visit(t, body), 200, 4); got < 4 {
		t.Errorf("the image shows %d pictures; with two frames and moves between them it has more", got)
	}
	if got := pictures(visit(t, body, chromedp.Flag("force-prefers-reduced-motion", true)), 15, 2); got != 1 {
		t.Error("the image moves for a reader who asked for less motion")
	}
}
