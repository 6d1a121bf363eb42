import postcss from 'postcss'
import checkMotion from 'unladen/motion/postcss'

const result = await postcss([checkMotion()]).process('.shelf { transition: width 1s }', { from: 'site.css' })
console.log(result.warnings().join('\n'))
