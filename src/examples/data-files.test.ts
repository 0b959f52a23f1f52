import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeText } from "../text-files/decode.ts";
import { readData } from "./data-viewer/read.ts";

const seeded = { seed: 7, numRuns: 300 };
const read = (path, data) => readData(path, Buffer.from(data));
const table = (data) => {
  const { header, rows } = read("a.csv", data).sheet;
  return [header, ...rows];
};
const flat = (items) =>
  items.map(({ key, text, children }) =>
    children.length ? [key, flat(children)] : [key, text],
  );

describe("CSV", () => {
  const plain = "Name;Price\nZoë;1,50\nAnn;2\n";
  const cells = [
    ["Name", "Price"],
    ["Zoë", "1,50"],
    ["Ann", "2"],
  ];

  test.each(
    Object.entries({
      semicolons: plain,
      commas: 'Name,Price\nZoë,"1,50"\nAnn,2',
      tabs: plain.replaceAll(";", "\t"),
      "a mark and Windows line ends": `\ufeff${plain.replaceAll("\n", "\r\n")}`,
      "old Mac line ends": plain.replaceAll("\n", "\r"),
      "UTF-16": Buffer.from(`\ufeff${plain}`, "utf16le"),
      "UTF-16 without a mark": Buffer.from(plain, "utf16le").swap16(),
      "Windows-1252": Buffer.from(plain, "latin1"),
      "a sep line": `sep=^\n${plain.replaceAll(";", "^")}`,
      "a padded title": `Prices;\n;\n${plain}`,
      "titles with commas": `Prices, 2024\nOslo, Norway\n\n${plain}`,
      "empty rows and columns":
        ";;;\n;Name;Price;\n\n;Zoë;1,50;\n;;;\n;Ann;2;\n\n",
      "spaces around cells": 'Name; Price\n "Zoë" ; 1,50\nAnn ; 2 \n',
      "a code fence": `\`\`\`csv\n${plain}\`\`\`\n`,
    }),
  )("%s, from the disk and through the importer", (_name, data) => {
    expect(table(data)).toEqual(cells);
    expect(table(decodeText(Buffer.from(data)).text)).toEqual(cells);
  });

  test("ragged rows lose no cell", () => {
    expect(table("a,b,c\n1,2\n3,4,5,6")).toEqual([
      ["a", "b", "c", "Column 4"],
      ["1", "2", "", ""],
      ["3", "4", "5", "6"],
    ]);
  });

  test("a header that is too short is still the header", () => {
    expect(table("a,b,c\n1,2,3,4\n5,6,7,8")[0]).toEqual([
      "a",
      "b",
      "c",
      "Column 4",
    ]);
    expect(table("Source:,Till\nCity,2023,2024\nOslo,1,2")[0]).toEqual([
      "City",
      "2023",
      "2024",
    ]);
  });

  test("one column keeps its decimal commas, and a stray quote stays", () => {
    expect(table("Price\n1,5\n2,25\n")).toEqual([["Price"], ["1,5"], ["2,25"]]);
    expect(table('Part,Size\n"Big" nail,5" long')[1]).toEqual([
      '"Big" nail',
      '5" long',
    ]);
  });

  test("the lines above the header are kept", () => {
    expect(
      read("a.csv", "Sales,,\nSource:,Till,\n\nCity,2023,2024\nOslo,1,2\n")
        .sheet,
    ).toMatchObject({
      title: ["Sales", "Source: · Till"],
      header: ["City", "2023", "2024"],
    });
  });

  test("a guessed encoding comes with a warning", () => {
    expect(read("a.csv", plain).warning).toBeUndefined();
    expect(read("a.csv", Buffer.from("a\n\x80", "latin1"))).toMatchObject({
      warning: expect.stringContaining("Windows-1252"),
      sheet: { rows: [["€"]] },
    });
    const stray = Buffer.concat([Buffer.from("a\nZürich é"), Buffer.of(0xe9)]);
    expect(read("a.csv", stray)).toMatchObject({
      warning: expect.stringContaining("not UTF-8"),
      sheet: { rows: [["Zürich é\ufffd"]] },
    });
  });

  test("whatever a spreadsheet writes comes back", () => {
    const cell = fc
      .string({ unit: fc.constantFrom(...'ab1é,;\t|"\n[ '), maxLength: 6 })
      .map((text) => text.trim() || "x");
    const rows = fc.array(fc.array(cell, { minLength: 3, maxLength: 3 }), {
      maxLength: 6,
    });
    fc.assert(
      fc.property(rows, fc.constantFrom(",", ";", "\t"), (rows, delimiter) => {
        const all = [["A", "B", "C"], ...rows];
        const quote = (text) =>
          /["\n]/.test(text) || text.includes(delimiter)
            ? `"${text.replaceAll('"', '""')}"`
            : text;
        expect(
          table(all.map((row) => row.map(quote).join(delimiter)).join("\r\n")),
        ).toEqual(all);
      }),
      seeded,
    );
  });
});

describe("JSON", () => {
  test("JSON Lines, comments and long numbers", () => {
    expect(
      flat(
        read(
          "a.json",
          '\ufeff{"id": 9007199254740993}\r\n\r\n{"id": 1.50,} // last\r\n',
        ).items,
      ),
    ).toEqual([
      ["0", [["id", "9007199254740993"]]],
      ["1", [["id", "1.50"]]],
    ]);
  });

  test("reads what JSON.stringify writes", () => {
    const expected = (value) =>
      Object.entries(value).map(([key, item]) => {
        if (typeof item === "string") return [key, item];
        if (item && Object.keys(item).length > 0) return [key, expected(item)];
        return [
          key,
          JSON.stringify(item).replace(/^([[{])/, (open) => `${open}0`),
        ];
      });
    fc.assert(
      fc.property(fc.array(fc.jsonValue(), { minLength: 1 }), (list) => {
        expect(
          flat(read("a.json", JSON.stringify(list, null, 1)).items),
        ).toEqual(expected(list));
      }),
      seeded,
    );
  });
});

test.each([
  ["a.csv", 'sep=;\na;b\n"x\ny";1\n2;"open\n3;4', /^Line 5: .*quote/],
  ["a.csv", "a,b\n1,\0", /^Line 2: .*zero byte/],
  ["a.csv", "\n,,\n", /empty/],
  ["a.json", " \n", /empty/],
  ["a.json", '{\n"a": 1\n"b": 2}', /^Line 2: Expected a comma or }/],
  ["a.json", "{\n'a': 1}", /^Line 2: Expected a key in double quotes/],
  ["a.json", '[\n"C:\\Users"]', /^Line 2: .*backslash/],
  ["a.json", "[1,\n2\n", /^Line 2: .*the file ends/],
  ["a.json", "[".repeat(9999), /nesting/],
  ["a.jsonl", '{"a": 1}\n{"a": 2\n{"a": 3}', /^Line 2:/],
])("a fault in %s is named with its line (%#)", (path, text, message) => {
  expect(() => read(path, text)).toThrow(message);
});
