#!/usr/bin/env node
import { startCommand } from '#shared/command/start'
import { main } from './command/main.ts'

await startCommand(main)
