// The rows that the other examples use: cars.json of the npm package vega-datasets.
import { readFileSync } from 'node:fs';

export interface Car {
  Name: string;
  Origin: string;
  Cylinders: number;
  Horsepower: number | null;
  Miles_per_Gallon: number | null;
}

const file = new URL('../node_modules/vega-datasets/data/cars.json', import.meta.url);

export const rows: Car[] = JSON.parse(readFileSync(file, 'utf8'));
