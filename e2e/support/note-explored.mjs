// Loaded into the command, to note the names that its exploring meets.
import { noteExplored } from './names-met.mjs'

noteExplored(process.argv[process.argv.indexOf('--out') + 1])
