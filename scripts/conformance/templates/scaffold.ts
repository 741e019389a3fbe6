import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildCommand, reportOf } from "../rails/command.js";
import { GeneratedApp } from "../rails/generated-app.js";
import { Figure, firstChange } from "../safety/figure.js";
import { inScratchFolder } from "../safety/scratch.js";

/** Prints each page of the scaffold, the form with its errors too. */
const VISIT = `
Book.delete_all
Book.create!(id: 1, title: "<Dune>", blurb: "It's long", sold: true)
Book.validates :title, presence: true
session = ActionDispatch::Integration::Session.new(Rails.application)
pages = %w[/books /books/1 /books/new /books/1/edit].to_h do |path|
  raise "#{path} failed" unless session.get(path) == 200
  [path, session.response.body]
end
raise "no errors are shown" unless session.post("/books", params: { book: { title: "" } }) == 422
puts pages.merge("errors" => session.response.body).to_json
`;

/** A generator's views are nearly formatted, so they are also tried with their code roughed up. */
export function checkScaffold(): Figure[] {
  buildCommand();
  const same = new Figure("pages of a scaffold render the same bytes after --fix");
  const changed = new Figure("roughed-up views of it are changed by --fix");
  inScratchFolder((folder) => {
    const app = new GeneratedApp(folder);
    app.rails(["generate", "scaffold", "Book", "title", "blurb:text", "sold:boolean"]);
    app.rails(["db:migrate"]);
    app.write(".standard.yml", "erb: true\nplugins:\n  - standard-rails\n");
    const render = (): Record<string, string> => JSON.parse(app.rails(["runner", VISIT]));
    const pages = render();
    const fixAndCompare = (views: string): void => {
      reportOf(["--fix"], app.root);
      const after = render();
      for (const [page, body] of Object.entries(pages)) {
        same.record(`${page}, ${views}`, firstChange(body, after[page] ?? ""));
      }
    };
    fixAndCompare("as generated");

    const read = (path: string): string => readFileSync(join(app.root, path), "utf8");
    const views = readdirSync(join(app.root, "app/views/books")).map(
      (name) => `app/views/books/${name}`,
    );
    const rough = new Map(views.map((path) => [path, roughUp(read(path))]));
    for (const [path, text] of rough) app.write(path, text);
    fixAndCompare("roughed up");
    for (const [path, text] of rough)
      changed.record(path, read(path) === text ? "it was not" : null);
  });
  return [same, changed];
}

function roughUp(template: string): string {
  return template.replace(/(<%=?) (.*?) %>/g, (_, opener: string, code: string) => {
    const rough = code.replace(/"([^"#']*)"/g, "'$1'").replace(/, (\w+): /g, ",:$1=>");
    return `${opener}${rough}%>`;
  });
}
