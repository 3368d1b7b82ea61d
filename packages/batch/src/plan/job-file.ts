import { FORMAT_NAMES } from '@pbds/export';
import { JsonNumber, JsonObject, type JsonValue, readJson, readText } from '@pbds/import';
import { DataStoreError, Decimal, inFile, PAPER_NAMES } from '@pbds/values';
import { z } from 'zod';
import { badJobFile } from '../errors';

const LONGEST_SECONDS = 2_000_000;

const value = z.union([z.string(), z.number(), z.boolean(), z.null()]);
const values = z.record(z.string(), z.union([value, z.array(value)]));
const dataWindow = z.string().min(1).describe('A name in the library, or the path of a .srd or .json file');
const filter = z.string().optional().describe("A condition that rows must meet, beside the DataWindow's own filter");

const patience = {
  timeoutSeconds: z.number().positive().max(LONGEST_SECONDS).optional().describe('For each try; none by default'),
  retries: z.int().min(0).max(100).optional().describe('Further tries after a transient error; 2 by default'),
  retryDelaySeconds: z
    .number()
    .min(0)
    .max(3600)
    .optional()
    .describe('The first wait, which then doubles; 1 by default'),
};

const folders = z.array(z.string()).optional();

const printing = z
  .strictObject({
    paper: z.enum(PAPER_NAMES).optional().describe('For a report that names none; letter by default'),
    landscape: z.boolean().optional().describe('For a report that names no orientation'),
    fitToWidth: z.boolean().optional().describe('Shrinks a report that is wider than its paper'),
    fonts: folders.describe("Folders of fonts, tried before the machine's"),
    machineFonts: z.boolean().optional().describe("False leaves out the machine's fonts"),
    pictures: folders.describe('The only folders that pictures are read from'),
  })
  .optional()
  .describe("How PDFs are made. A job's settings go over the file's");

const job = z.strictObject({
  name: z.string().optional().describe('For messages and the report; the DataWindow by default'),
  dataWindow,
  args: values.optional().describe('Retrieval arguments by name. "{column}" takes a value of the forEach item'),
  forEach: z
    .union([z.array(values), z.strictObject({ dataWindow, args: values.optional(), filter })])
    .optional()
    .describe('Makes one file for each set of values, or for each row of another DataWindow'),
  filter,
  sort: z.string().optional().describe("In place of the DataWindow's sort"),
  format: z.enum(FORMAT_NAMES).optional().describe('By default, that of the extension of out'),
  template: z.string().optional().describe('The path of an export template, in place of a format'),
  escape: z.enum(['xml', 'json', 'none']).optional().describe("How the template's values are escaped"),
  strict: z
    .boolean()
    .optional()
    .describe("Fails the job when one of the template's expressions does, or a part of a report cannot be printed"),
  computes: z.boolean().optional().describe('Adds the computed fields of the detail band as columns'),
  headings: z.boolean().optional(),
  keepFormulas: z.boolean().optional().describe('Leaves text that a spreadsheet would run as it is'),
  out: z.string().min(1).describe('The output path; {name} stands for an argument or a value of the forEach item'),
  printing,
  gzip: z.boolean().optional().describe('By default, true when out ends in .gz'),
  ...patience,
});

const jobFile = z.strictObject({
  $schema: z.string().optional(),
  version: z.literal(1),
  library: z.union([z.string(), z.array(z.string())]).optional(),
  database: z.string().optional().describe('A URL or connection string'),
  concurrency: z.int().min(1).max(256).optional().describe('Jobs, and so connections, at once; the cores by default'),
  ...patience,
  printing,
  jobs: z.array(job),
});

export type JobFile = z.infer<typeof jobFile>;
export type Job = JobFile['jobs'][number];
export type JobValues = z.infer<typeof values>;

export function jsonSchemas(): Record<string, object> {
  return { 'jobs.schema.json': { title: 'pbds batch job file', ...z.toJSONSchema(jobFile) } };
}

/** A number that a double would change stays as its digits, which every numeric argument takes. */
function plain(json: JsonValue): unknown {
  if (json instanceof JsonNumber) return new Decimal(json.text).eq(Number(json.text)) ? Number(json.text) : json.text;
  if (json instanceof JsonObject)
    return Object.fromEntries(json.keys.map((key, at) => [key, plain(json.values[at] ?? null)]));
  return Array.isArray(json) ? json.map(plain) : json;
}

export async function readJobFile(file: string): Promise<JobFile> {
  let json: JsonValue;
  try {
    json = readJson(await readText(file));
  } catch (error) {
    throw error instanceof DataStoreError ? inFile(error, file) : error;
  }
  const { data, error } = jobFile.safeParse(plain(json));
  if (data !== undefined) return data;
  throw badJobFile(
    file,
    error.issues.map(({ path, message }) => `${z.core.toDotPath(path) || 'the file'}: ${message}`),
  );
}
