import { expect, test } from 'vitest'
import { iconRulesOf, isKnownFontService } from './font-services.ts'

test.for([
  ['https://fonts.googleapis.com/css2?family=Lato', true, []],
  ['//fonts.googleapis.com/icon?family=Material+Icons', true, ['.material-icons']],
  [
    'https://fonts.googleapis.com/css?family=Lato:400|Material%20Icons%7CMaterial+Icons+Two+Tone',
    true,
    ['.material-icons', '.material-icons-two-tone'],
  ],
  [
    'https://fonts.googleapis.com/css2?family=Lato&family=Material+Symbols+Outlined:opsz,wght@20..48,100..700',
    true,
    ['.material-symbols-outlined'],
  ],
  ['https://fonts.googleapis.com/css?family=Material+Icons|Other+Icons', false, []],
  ['https://fonts.googleapis.com/css?family=Material+Icons"}p{top:0', false, []],
  ['https://fonts.bunny.net/css?family=material-icons', false, []],
  ['https://fonts.example/css?family=Material+Icons', false, []],
])('%s', ([href, isKnown, classes]) => {
  expect([isKnownFontService(href), iconRulesOf(href).match(/[^{}]+(?=\{)/g) ?? []]).toEqual([isKnown, classes])
})
