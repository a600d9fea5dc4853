/** Node's own modules. Importing one reads all its exports, which loads more than the first frame needs. */
export const fs = process.getBuiltinModule('node:fs');
export const paths = process.getBuiltinModule('node:path');
