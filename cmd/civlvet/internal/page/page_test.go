package page

import (
	"context"
	"html"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/civlvet/civlvet/cmd/civlvet/internal/sample"
)

func render(t *testing.T) string {
	data, err := Render(sample.Report(t), false)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestSelfContained(t *testing.T) {
	page := render(t)
	if strings.Contains(page, "<img") || strings.Count(page, "</script>") != 1 {
		t.Error("text from the program became markup")
	}
	for _, link := range regexp.MustCompile(`href="([^"]*)"`).FindAllStringSubmatch(page, -1) {
		if id, local := strings.CutPrefix(link[1], "#"); !local || !strings.Contains(page, `id="`+id+`"`) {
			t.Errorf("the link %s leads nowhere on the page", link[1])
		}
	}
}

// probe uses the page as a reader would, and writes down what it sees.
const probe = `<script>
const all = selector => [...document.querySelectorAll(selector)];
const shown = () => all(".target").filter(t => t.checkVisibility()).map(t => t.querySelector("code").textContent);
const lefts = all(".step").map(cell => cell.getBoundingClientRect().left);
const seen = ["targets " + shown(), "lanes " + lefts.map(x => x > lefts[0] ? 2 : 1)];
seen.push("verdicts " + all(".source .badge").map(b => b.textContent + "@" + b.closest("tr").querySelector(".n").textContent));
seen.push("modes " + all(".modes tbody td").map(cell => cell.textContent.trim()).join("|"));
seen.push("text " + all(".step code")[2].textContent);
const [back, next] = all(".stepper button");
next.click(); next.click(); next.click(); back.click();
seen.push(document.querySelector("output").textContent);
document.querySelector("[data-filter=violated]").click();
seen.push("filtered " + shown());
const box = document.getElementById("search");
box.value = "sig";
box.dispatchEvent(new Event("input"));
seen.push("found " + shown());
document.body.textContent = "SEEN\n" + seen.join("\n") + "\nEND";
</script>`

func TestInBrowser(t *testing.T) {
	browser, err := exec.LookPath("chromium")
	if err != nil {
		t.Skip("chromium is not on PATH")
	}
	file := filepath.Join(t.TempDir(), "report.html")
	if err := os.WriteFile(file, []byte(strings.Replace(render(t), "</body>", probe+"</body>", 1)), 0o666); err != nil {
		t.Fatal(err)
	}
	args := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--user-data-dir=" + t.TempDir(), "--dump-dom",
	}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox") // it will not start as root otherwise
	}
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	out, err := exec.CommandContext(ctx, browser, append(args, "file://"+file)...).Output()
	if err != nil {
		t.Fatal(err)
	}
	want := `<body>SEEN
targets Deposit,Gone,Sign
lanes 1,2,1,2
verdicts violated@4,proved@9
modes Sign|up my bank.go:8|x > 0||reachable|with x = 1
text ` + sample.Markup + `
step 2 of 4: balance = 2
filtered Gone,Sign
found Sign
END`
	if _, got, _ := strings.Cut(html.UnescapeString(string(out)), "</head>"); !strings.Contains(got, want) {
		t.Errorf("the browser has:\n%s\nwant:\n%s", got, want)
	}
}
