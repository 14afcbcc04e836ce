import { roles } from "../roles/mod.ts";
import { types } from "../scss/mod.ts";

/** The names of the token types, in the order of their numbers, from 1. */
export const TYPE_NAMES = Object.keys(types) as (keyof typeof types)[];

/** The names of the roles, in the order of their numbers, from 0. */
export const ROLE_NAMES = Object.keys(roles) as (keyof typeof roles)[];
