export declare function loadBabel(): typeof import('@babel/parser')
