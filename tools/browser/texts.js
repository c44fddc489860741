// measure returns for each figure its number of texts and its faults. The boxes
// are those of the letters' ink, a line at a time, turned as the text is.
function measure() {
	return Object.fromEntries([...document.querySelectorAll("body > div")].map(div => [div.dataset.name, judge(div.querySelector("svg"))]));
}

const slack = 0.5; // pixels by which two boxes may meet, or one may cross the border

function judge(svg) {
	const frame = svg.getBoundingClientRect(), faults = [];
	const lines = [...svg.querySelectorAll("text")].filter(isShown).flatMap(linesOf);
	const outside = p => p.x < frame.left - slack || p.x > frame.right + slack || p.y < frame.top - slack || p.y > frame.bottom + slack;
	lines.forEach((a, i) => {
		if (a.corners.some(outside)) faults.push(`clipped: ${a.content}`);
		for (const b of lines.slice(0, i)) {
			if (a.text !== b.text && !isHalo(b, a) && overlap(a.corners, b.corners)) faults.push(`overlap: ${b.content} | ${a.content}`);
		}
	});
	return {texts: lines.length, faults};
}

// isShown is false for a name that waits for the pointer, and for the other frames of an animation.
function isShown(element) {
	const style = getComputedStyle(element);
	return style.display !== "none" && style.visibility !== "hidden" && style.opacity !== "0" &&
		(element.tagName === "svg" || isShown(element.parentElement));
}

// isHalo reports whether a line is only the outline that is drawn under another.
function isHalo(under, over) {
	return under.stroked && !over.stroked && under.content === over.content &&
		under.corners.every((p, i) => Math.hypot(p.x - over.corners[i].x, p.y - over.corners[i].y) < 0.01);
}

const ruler = document.createElement("canvas").getContext("2d");

// linesOf returns the lines of a text, each with its corners in the page.
function linesOf(text) {
	const spans = [...text.querySelectorAll("tspan")], toPage = text.getScreenCTM();
	return (spans.length ? spans : [text]).filter(line => line.getNumberOfChars() > 0).map(line => {
		const content = [...line.childNodes].filter(n => n.nodeName !== "title").map(n => n.textContent).join("");
		// Ink is measured large, since the browser rounds it to whole pixels.
		const style = getComputedStyle(line), scale = parseFloat(style.fontSize) / 200;
		ruler.font = `${style.fontStyle} ${style.fontWeight} 200px ${style.fontFamily}`;
		const ink = ruler.measureText(content), box = line.getBBox(), baseline = line.getStartPositionOfChar(0).y;
		const top = baseline - ink.actualBoundingBoxAscent * scale, bottom = baseline + ink.actualBoundingBoxDescent * scale;
		const corners = [[box.x, top], [box.x + box.width, top], [box.x + box.width, bottom], [box.x, bottom]];
		return {text, content, stroked: style.stroke !== "none", corners: corners.map(([x, y]) => new DOMPoint(x, y).matrixTransform(toPage))};
	}).filter(line => line.content.trim() !== "");
}

// overlap reports whether two rectangles meet along the directions of all their sides.
function overlap(a, b) {
	return [a, b].every(corners => [1, 3].every(k => {
		const dx = corners[k].x - corners[0].x, dy = corners[k].y - corners[0].y, length = Math.hypot(dx, dy);
		const [p, q] = [a, b].map(r => r.map(c => (c.x * dx + c.y * dy) / length));
		return Math.min(Math.max(...p), Math.max(...q)) - Math.max(Math.min(...p), Math.min(...q)) > slack;
	}));
}
