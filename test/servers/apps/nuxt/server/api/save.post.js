import { defineEventHandler, readFormData } from 'h3';

export default defineEventHandler(async (event) => JSON.stringify(Object.fromEntries(await readFormData(event))));
