import { convertValue, dataType, formatValue, invalidArgument, showValue } from '@pbds/values';
import type { Job, JobValues } from './job-file';

const DATETIME = dataType('datetime');
const RUN_DATE = /\{run\.date(?:([+-]\d{1,4})([dm]))?(?::([^{}]+))?\}/gi;

const asText = (date: Date) => date.toISOString().slice(0, 19).replace('T', ' ');

/** The date that was given, or else the local time, as `yyyy-mm-dd hh:mm:ss`. */
export function runDate(given: string | undefined): string {
  if (given === undefined) return asText(new Date(Date.now() - new Date().getTimezoneOffset() * 60_000));
  const value = convertValue(DATETIME, given);
  if (typeof value !== 'string') throw invalidArgument(`The run's date ${showValue(given)} is not yyyy-mm-dd`);
  return value.slice(0, 19);
}

/** A month before the 31st of March is the last of February. */
function shifted(text: string, count: number, unit: string): string {
  const date = new Date(`${text.replace(' ', 'T')}Z`);
  const day = date.getUTCDate();
  if (unit.toLowerCase() === 'd') date.setUTCDate(day + count);
  else {
    date.setUTCMonth(date.getUTCMonth() + count + 1, 0);
    date.setUTCDate(Math.min(day, date.getUTCDate()));
  }
  return asText(date);
}

/** The job with `{run.date}`, `{run.date-1d}` and `{run.date-1m:yyyymm}` filled in. */
export function withRunDate(job: Job, date: string): Job {
  const fill = (text: string) =>
    text.replace(RUN_DATE, (_, count = 0, unit = 'd', format = 'yyyy-mm-dd') =>
      formatValue(shifted(date, Number(count), unit), DATETIME, format),
    );
  const fillItem = <Item>(item: Item) => (typeof item === 'string' ? fill(item) : item);
  const fillValues = (values: JobValues = {}): JobValues =>
    Object.fromEntries(
      Object.entries(values).map(([name, value]) => [
        name,
        Array.isArray(value) ? value.map(fillItem) : fillItem(value),
      ]),
    );
  const { forEach } = job;
  return {
    ...job,
    out: fill(job.out),
    args: fillValues(job.args),
    filter: job.filter && fill(job.filter),
    forEach: Array.isArray(forEach)
      ? forEach.map((item) => fillValues(item))
      : forEach && { ...forEach, args: fillValues(forEach.args), filter: forEach.filter && fill(forEach.filter) },
  };
}
