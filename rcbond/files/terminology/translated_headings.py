"""German, Persian and Japanese headings that can mean only one input."""

HEADINGS = {
    "db": "Stabdurchmesser, قطر میلگرد, قطر آرماتور, 鉄筋径, 主筋径",
    "fc": "Beton, Betongüte, Betonfestigkeitsklasse, مقاومت بتن, مقاومت فشاری بتن, コンクリート強度",
    "fy": "Betonstahl, Stahl, Stahlsorte, Streckgrenze, تنش تسلیم, مقاومت تسلیم, 降伏強度",
    "length": "Übergreifungslänge, طول وصله, 継手長さ, 重ね継手長さ",
    "clear_spacing": "lichter Abstand, فاصله آزاد, あき",
    "stirrup_spacing": "Bügelabstand, فاصله خاموت",
    "bond": "Verbund, Verbundbedingungen",
    "lapped": "Stoßanteil",
    "d": "Nutzhöhe, statische Nutzhöhe, عمق موثر, عمق مؤثر, 有効せい, 有効高さ",
    "thickness": "Plattendicke, Deckendicke, ضخامت دال, スラブ厚",
    "column": "Stützenbreite, عرض ستون, ابعاد ستون, 柱幅",
    "column_depth": "Stützentiefe, 柱せい",
    "position": "Lage, Stützenlage, موقعیت, موقعیت ستون, 柱位置",
    "rho": "Bewehrungsgrad, درصد آرماتور, 鉄筋比",
    "crack_width": "Rissbreite, عرض ترک, ひび割れ幅",
}
