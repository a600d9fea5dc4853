/** Days of the calendar, written `YYYY-MM-DD`. They have no time zone, and they compare as strings. */
import { wrong } from '../arguments.js';

/** A day as an app gives it: `YYYY-MM-DD`, or a `Date`, whose day in local time is used. */
export type GivenDay = string | Date;

/** The days that a control allows. */
export interface DayRange {
  /** The first. */
  min?: GivenDay | undefined;
  /** The last. */
  max?: GivenDay | undefined;
}

/** A `DayRange` with its defaults filled in. */
export interface DayLimits {
  readonly min: string;
  readonly max: string;
}

export const ALL_DAYS: DayLimits = { min: '0001-01-01', max: '9999-12-31' };
export const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
// prettier-ignore
export const MONTHS = [
  'January', 'February', 'March', 'April', 'May', 'June',
  'July', 'August', 'September', 'October', 'November', 'December',
];

const WRITTEN_DAY = /^(\d{4})(?:[-/. ](\d\d?)[-/. ](\d\d?)|(\d\d)(\d\d))$/;

/** A month or day that is out of range carries over. `Date.UTC` is no use, as it reads the year 50 as 1950. */
function dateOf(year: number, month: number, day: number): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

function dayOf(year: number, month: number, day: number): string {
  const date = dateOf(year, month, day);
  if (date.getUTCFullYear() < 1) return ALL_DAYS.min;
  return date.getUTCFullYear() > 9999 ? ALL_DAYS.max : date.toISOString().slice(0, 10);
}

/** The month and the day count from 1. */
export function partsOf(day: string): [year: number, month: number, day: number] {
  return [Number(day.slice(0, 4)), Number(day.slice(5, 7)), Number(day.slice(8))];
}

/** Reads a day with its year first: `2031-01-05`, `2031/1/5` or `20310105`. Undefined if there is no such day. */
export function parseDay(text: string): string | undefined {
  const [, year, ...others] = WRITTEN_DAY.exec(text.trim()) ?? [];
  if (!year) return undefined;
  const [month = 0, date = 0] = others.filter(Boolean).map(Number);
  const day = dayOf(Number(year), month, date);
  const [realYear, realMonth, realDate] = partsOf(day);
  return realYear === Number(year) && realMonth === month && realDate === date ? day : undefined;
}

/** Throws unless it is a valid day. */
export function checkDay(given: GivenDay, what: string): string {
  if (given instanceof Date && !Number.isNaN(given.getTime()))
    return dayOf(given.getFullYear(), given.getMonth() + 1, given.getDate());
  const day = typeof given === 'string' ? parseDay(given) : undefined;
  if (day === undefined) throw wrong(what, 'a valid Date, or a day written YYYY-MM-DD', given);
  return day;
}

export function limitsOf(range: DayRange | null | undefined): DayLimits {
  if (range != null && typeof range !== 'object')
    throw wrong('The range', 'an object with min or max', range);
  const min = checkDay(range?.min ?? ALL_DAYS.min, 'min');
  const max = checkDay(range?.max ?? ALL_DAYS.max, 'max');
  if (min > max) throw new RangeError(`min (${min}) must not be after max (${max})`);
  return { min, max };
}

/** Throws unless it is a day of the week, from 0 for Sunday. ISO's 7 is Sunday too. */
export function checkWeekday(weekday: number): number {
  if (Number.isInteger(weekday) && weekday >= 0 && weekday <= 7) return weekday % 7;
  throw wrong('The start of the week', 'a whole number from 0 (Sunday) to 6', weekday);
}

export const today = (): string => checkDay(new Date(), 'Today');

export const nearestDay = (day: string, { min, max }: DayLimits): string =>
  day < min ? min : day > max ? max : day;

/** From 0 for Sunday. */
export const weekdayOf = (day: string): number => dateOf(...partsOf(day)).getUTCDay();

export function daysInMonthOf(day: string): number {
  const [year, month] = partsOf(day);
  return dateOf(year, month + 1, 0).getUTCDate();
}

export function addDays(day: string, days: number): string {
  const [year, month, date] = partsOf(day);
  return dayOf(year, month, date + days);
}

/** A day that the new month does not have becomes its last. */
export function addMonths(day: string, months: number): string {
  const [year, month, date] = partsOf(day);
  return dayOf(year, month + months, Math.min(date, dateOf(year, month + months + 1, 0).getUTCDate()));
}

/** "Sunday 5 January 2031". */
export function dayInWords(day: string): string {
  const [year, month, date] = partsOf(day);
  return `${WEEKDAYS[weekdayOf(day)]} ${date} ${MONTHS[month - 1]} ${year}`;
}
