export { formatNote, TOKEN_LIMITS, TokenFileError, type TokenFile, type TokenNote } from '@lamella/tokens/dtcg';
export { exportTokens, type ExportedTokens, type ExportTokensOptions, type TokenFormat } from './export/exportTokens';
export type { SkippedValue } from './export/themeOptions';
export { importTokens, type ImportedTokens, type ImportTokensOptions } from './import/importTokens';
