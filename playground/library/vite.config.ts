import pruneCss from 'unladen/css/vite'
import later from 'unladen/later/vite'
import walker from 'unladen/walker/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [
    later({
      // No widget waits for another, and a page loads only those that its view names.
      bundles: {
        menu: { src: 'src/widgets/menu.ts', needs: ['dom'] },
        theme: { src: 'src/widgets/theme.ts', needs: ['dom'] },
        filter: { src: 'src/widgets/filter.ts', needs: ['dom'] },
        notice: { src: 'src/widgets/notice.ts', needs: ['dom'] },
        timeline: { src: 'src/widgets/timeline.ts', needs: ['dom'], when: 'visible:#timeline' },
      },
    }),
    pruneCss(),
    walker({ entry: 'src/site.ts' }),
  ],
})
